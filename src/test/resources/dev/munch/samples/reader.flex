package com.example.forms;

%%

%public
%class ReaderLexer
%int
%line
%column
%xstate STRING

%%

^ "#" .*      { return 1; }
[:letter:]+   { return 2; }
"/*" ~"*/"    { }
\s+           { }
\"            { yybegin(STRING); }

<STRING> {
  [^\"]+      { return 3; }
  \"          { yybegin(YYINITIAL); }
}

[^]           { return 0; }
