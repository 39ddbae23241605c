//! Macros that write rustc's tokens in the form that ReferenceTokens.java reads. Rust 1.88 or later.
//!
//! Compile a file of calls `tokens! { "PATH" ⏎ the text of that file ⏎ }`, and a last `end! {}`.
//! A procedural macro gets an operator one character at a time. So `tokens!` hands the file on to
//! `bracket!`, a `macro_rules` macro in the caller, which takes a whole operator as one token.
extern crate proc_macro;

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use std::io::Write;

fn put_number(out: &mut Vec<u8>, number: usize) {
    out.extend((number as u32).to_be_bytes());
}

fn put_string(out: &mut Vec<u8>, text: &str) {
    put_number(out, text.len());
    out.extend(text.as_bytes());
}

fn print(bytes: &[u8]) -> TokenStream {
    let mut out = std::io::stdout();
    out.write_all(bytes).and_then(|_| out.flush()).unwrap();
    TokenStream::new()
}

fn literal_kind(debug: &str) -> &'static str {
    match debug.split([' ', ',', '(']).nth(3).unwrap() {
        "Integer" => "INTEGER",
        "Float" => "FLOAT",
        "Char" | "Byte" => "CHAR",
        "Str" | "ByteStr" | "CStr" => "STRING",
        "StrRaw" | "ByteStrRaw" | "CStrRaw" => "RAW_STRING",
        _ => "ERROR",
    }
}

/// Replaces all but the operators with the names of their kinds, in the same places.
fn flatten(stream: TokenStream, flat: &mut Vec<TokenTree>) {
    let kind = |name, span| TokenTree::Ident(Ident::new(name, span));
    let mut trees = stream.into_iter();
    while let Some(tree) = trees.next() {
        match &tree {
            TokenTree::Group(group) => {
                flat.push(kind("SIGN", group.span_open()));
                flatten(group.stream(), flat);
                flat.push(kind("SIGN", group.span_close()));
            }
            TokenTree::Ident(_) => flat.push(kind("WORD", tree.span())),
            TokenTree::Literal(it) => flat.push(kind(literal_kind(&format!("{it:?}")), it.span())),
            TokenTree::Punct(it) if *it == '\'' => {
                flat.push(kind("LIFETIME", trees.next().unwrap().span()));
            }
            // A doc comment arrives as an attribute, all of whose tokens have its span.
            TokenTree::Punct(it) if *it == '#' && it.span().source_text().unwrap() != "#" => {
                trees.find(|next| matches!(next, TokenTree::Group(_)));
                flat.push(kind("DOC_COMMENT", it.span()));
            }
            TokenTree::Punct(_) => flat.push(tree),
        }
    }
}

#[proc_macro]
pub fn tokens(input: TokenStream) -> TokenStream {
    let mut trees = input.into_iter();
    let mut flat = vec![trees.next().unwrap()];
    flatten(trees.collect(), &mut flat);
    let mut call: TokenStream = "bracket!".parse().unwrap();
    call.extend([TokenTree::Group(Group::new(Delimiter::Brace, flat.into_iter().collect()))]);
    call
}

/// Takes the path and each token in brackets of its own.
#[proc_macro]
pub fn report(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter().map(|tree| match tree {
        TokenTree::Group(group) => group.stream().into_iter().collect::<Vec<_>>(),
        _ => unreachable!(),
    });
    let head = tokens.next().unwrap().remove(0);
    let path = head.to_string().trim_start_matches('r').trim_matches(['#', '"']).to_string();
    let text = std::fs::read_to_string(&path).unwrap();

    // For each line, the UTF-16 offset of each column.
    let mut lines = vec![vec![0]];
    let mut length = 0;
    for c in text.chars() {
        length += c.len_utf16();
        if c == '\n' {
            lines.push(Vec::new());
        }
        lines.last_mut().unwrap().push(length);
    }
    let first_line = head.span().line() + 1;
    let offset = |at: Span| lines[at.line() - first_line][at.column() - 1];

    let mut out = Vec::new();
    for part in [&path, "", &text] {
        put_string(&mut out, part);
    }
    let rows = tokens.map(|token| {
        let kind = match &token[0] {
            TokenTree::Ident(name) => name.to_string(),
            _ => "SIGN".to_string(),
        };
        (kind, offset(token[0].span().start()), offset(token.last().unwrap().span().end()))
    });
    for (kind, start, end) in rows.chain([("EOF".to_string(), length, length)]) {
        put_string(&mut out, &kind);
        for number in [start, end, 0, 0] {
            put_number(&mut out, number);
        }
    }
    put_string(&mut out, "");
    print(&out)
}

#[proc_macro]
pub fn end(_: TokenStream) -> TokenStream {
    print(&[0; 4])
}
