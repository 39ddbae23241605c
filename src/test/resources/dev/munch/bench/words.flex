// The rules of words.lex for JFlex.
%%
%public
%final
%unicode
%int

%%

\p{L} [\p{L}\p{M}]*                { return 1; }
\p{Nd}+                            { return 2; }
[ \t\r\n]+                         { }
[^]                                { return 3; }
