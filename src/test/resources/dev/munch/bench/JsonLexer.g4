// The rules of grammars/json.lex for ANTLR.
lexer grammar JsonLexer;

LBRACE   : '{';
RBRACE   : '}';
LBRACKET : '[';
RBRACKET : ']';
COLON    : ':';
COMMA    : ',';
TRUE     : 'true';
FALSE    : 'false';
NULL     : 'null';

NUMBER : '-'? ('0' | [1-9] [0-9]*) ('.' [0-9]+)? ([eE] [+\-]? [0-9]+)?;
STRING : '"' (~["\\\u0000-\u001F] | '\\' (["\\/bfnrt] | 'u' Hex Hex Hex Hex))* '"';
SPACE  : [ \t\r\n]+ -> skip;
ERROR  : .;

fragment Hex : [0-9a-fA-F];
