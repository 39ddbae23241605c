// The rules of html.lex for JFlex.
%%
%public
%final
%unicode
%int
%xstate TAG, QUOTED

Name = [a-zA-Z_:] [a-zA-Z0-9_:.\-]*

%%

[^<&]+ | [<&]                      { return 1; }
"&" ([a-zA-Z] [a-zA-Z0-9]* | "#" [0-9]+ | "#" [xX] [0-9a-fA-F]+) ";" { return 2; }
"<!--" ~"-->"                      { return 3; }
"<" [!?] [a-zA-Z] [^>]* ">"        { return 4; }
"<" {Name}                         { yybegin(TAG); return 5; }
"</" {Name}                        { yybegin(TAG); return 6; }

<TAG> {
  {Name}                           { return 7; }
  "="                              { return 8; }
  ' [^']* ' | [0-9]+               { return 9; }
  \"                               { yybegin(QUOTED); return 10; }
  ">" | "/>"                       { yybegin(YYINITIAL); return 11; }
  [ \t\r\n]+                       { }
  [^]                              { return 0; }
}

<QUOTED> {
  [^\"]+                           { return 9; }
  \"                               { yybegin(TAG); return 10; }
}
