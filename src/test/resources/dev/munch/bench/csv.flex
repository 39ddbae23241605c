// The rules of csv.lex for JFlex.
%%
%public
%final
%unicode
%int

%%

","                                { return 1; }
\r\n | \r | \n                     { return 2; }
"-"? [0-9]+ ("." [0-9]+)?          { return 3; }
[^,\"\r\n]+                        { return 4; }
\" ([^\"] | \"\")* \"              { return 5; }
[^]                                { return 0; }
