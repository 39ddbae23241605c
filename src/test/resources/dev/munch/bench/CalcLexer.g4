// The rules of grammars/calc.lex for ANTLR.
lexer grammar CalcLexer;

ASSIGN : ':=';
PLUS   : '+';
MINUS  : '-';
TIMES  : '*';
DIV    : '/';
LPAREN : '(';
RPAREN : ')';

ID     : [a-zA-Z] [a-zA-Z0-9]*;
NUMBER : [0-9]+ | [0-9]* ('.' [0-9] | [0-9] '.') [0-9]*;
SPACE  : [ \t\r\n]+ -> skip;
ERROR  : .;
