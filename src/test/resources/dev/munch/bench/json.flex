// The rules of grammars/json.lex for JFlex. Token kinds count from 1; 0 is an error.
%%
%public
%final
%unicode
%int

Integer = 0 | [1-9] [0-9]*
Plain   = [^\"\\\x00-\x1F]
Escape  = \\ ([\"\\/bfnrt] | u [0-9a-fA-F]{4})

%%

"{"                                { return 1; }
"}"                                { return 2; }
"["                                { return 3; }
"]"                                { return 4; }
":"                                { return 5; }
","                                { return 6; }
"true"                             { return 7; }
"false"                            { return 8; }
"null"                             { return 9; }
"-"? {Integer} ("." [0-9]+)? ([eE] [+\-]? [0-9]+)? { return 10; }
\" ({Plain} | {Escape})* \"        { return 11; }
[ \t\r\n]+                         { }
[^] { return 0; }
