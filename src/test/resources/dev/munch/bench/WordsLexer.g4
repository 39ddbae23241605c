// The rules of words.lex for ANTLR.
lexer grammar WordsLexer;

WORD   : [\p{L}] [\p{L}\p{M}]*;
NUMBER : [\p{Nd}]+;
SPACE  : [ \t\r\n]+ -> skip;
MARK   : .;
