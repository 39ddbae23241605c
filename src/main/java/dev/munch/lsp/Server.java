package dev.munch.lsp;

import dev.munch.Munch;
import dev.munch.diagnostic.Source;
import dev.munch.pipeline.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/**
 * The requests and notifications that the server takes. LSP4J calls these methods by reflection.
 */
final class Server {
  static final Map<String, JsonRpcMethod> METHODS =
      ServiceEndpoints.getSupportedMethods(Server.class);

  private final Settings settings;
  private final Executor workers;
  private final BiConsumer<String, Object> client;
  private volatile @Nullable Workspace workspace;
  private volatile @Nullable Publisher publisher;

  /** Makes a server. {@code client} takes a notification's method and parameters. */
  Server(Settings settings, Executor workers, BiConsumer<String, Object> client) {
    this.settings = settings;
    this.workers = workers;
    this.client = client;
  }

  @JsonRequest
  CompletableFuture<InitializeResult> initialize(InitializeParams request) {
    boolean showsRelatedPlaces =
        Optional.ofNullable(request.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getPublishDiagnostics)
            .map(PublishDiagnosticsCapabilities::getRelatedInformation)
            .orElse(false);
    Publisher diagnostics = new Publisher(client, showsRelatedPlaces);
    publisher = diagnostics;
    workspace = new Workspace(settings, new SpecSearch(folders(request)), workers, diagnostics);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setPositionEncoding(PositionEncodingKind.UTF16);
    offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setCompletionProvider(new CompletionOptions(false, Completion.TRIGGERS));
    offered.setHoverProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(offered, new ServerInfo("munch", Munch.version())));
  }

  @SuppressWarnings("deprecation") // Clients that know no workspace folders send a root.
  private static List<Path> folders(InitializeParams request) {
    List<WorkspaceFolder> folders =
        Objects.requireNonNullElse(request.getWorkspaceFolders(), List.of());
    return Stream.concat(
            folders.stream().map(WorkspaceFolder::getUri), Stream.ofNullable(request.getRootUri()))
        .flatMap(uri -> FileId.pathOf(uri).stream())
        .toList();
  }

  @JsonNotification("textDocument/didOpen")
  void didOpen(DidOpenTextDocumentParams event) {
    TextDocumentItem item = event.getTextDocument();
    workspace()
        .open(new Document(item.getUri(), item.getLanguageId(), item.getVersion(), item.getText()));
  }

  @JsonNotification("textDocument/didChange")
  void didChange(DidChangeTextDocumentParams event) {
    VersionedTextDocumentIdentifier changed = event.getTextDocument();
    int version = Objects.requireNonNullElse(changed.getVersion(), 0);
    workspace().change(changed.getUri(), version, event.getContentChanges());
  }

  @JsonNotification("textDocument/didClose")
  void didClose(DidCloseTextDocumentParams event) {
    workspace().close(event.getTextDocument().getUri());
  }

  void noticeChangesOnDisk() {
    if (workspace != null) {
      workspace().noticeChangesOnDisk();
    }
  }

  // maven-plugin-plugin parses all sources, and fails on the plain form <@Nullable List<T>>.

  @JsonRequest("textDocument/codeAction")
  CompletableFuture<java.util.@Nullable List<CodeAction>> codeAction(CodeActionParams request) {
    QuickFixes fixes = new QuickFixes(Objects.requireNonNull(publisher));
    return workspace().answer(request.getTextDocument().getUri(), view -> fixes.of(view, request));
  }

  @JsonRequest("textDocument/documentSymbol")
  CompletableFuture<java.util.@Nullable List<DocumentSymbol>> outline(
      DocumentSymbolParams request) {
    return workspace().answer(request.getTextDocument().getUri(), Outline::of);
  }

  @JsonRequest("textDocument/definition")
  CompletableFuture<java.util.@Nullable List<Location>> definition(DefinitionParams request) {
    return at(request, Navigation::definition);
  }

  @JsonRequest("textDocument/references")
  CompletableFuture<java.util.@Nullable List<Location>> references(ReferenceParams request) {
    boolean declarations = request.getContext().isIncludeDeclaration();
    return at(request, caret -> Navigation.references(caret, declarations));
  }

  @JsonRequest("textDocument/prepareRename")
  CompletableFuture<@Nullable Range> prepareRename(PrepareRenameParams request) {
    return at(request, Rename::range);
  }

  @JsonRequest("textDocument/rename")
  CompletableFuture<@Nullable WorkspaceEdit> rename(RenameParams request) {
    return at(request, caret -> Rename.to(request.getNewName(), caret));
  }

  @JsonRequest("textDocument/completion")
  CompletableFuture<java.util.@Nullable List<CompletionItem>> completion(CompletionParams request) {
    return at(request, Completion::at);
  }

  @JsonRequest("textDocument/hover")
  CompletableFuture<@Nullable Hover> hover(HoverParams request) {
    return at(request, caret -> caret.view().analysis().hovers().at(caret));
  }

  private <T> CompletableFuture<@Nullable T> at(
      TextDocumentPositionParams request, Function<Caret, @Nullable T> feature) {
    return workspace()
        .answer(
            request.getTextDocument().getUri(),
            view -> {
              Places places = new Places(view.snapshot());
              Source source = view.index().source(view.file()).orElse(null);
              return source == null
                  ? null
                  : feature.apply(
                      new Caret(view, places.at(source, request.getPosition()), places));
            });
  }

  /** Nothing but {@code initialize} comes before {@code initialize}: see {@link Lifecycle}. */
  private Workspace workspace() {
    return Objects.requireNonNull(workspace);
  }
}
