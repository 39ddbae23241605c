// Tokens of JSON, as RFC 8259 defines it.
%package com.example.json
%class   JsonScanner

digit    = [0-9]
hex      = [0-9a-fA-F]
integer  = "0" | [1-9] {digit}*
fraction = "." {digit}+
exponent = [eE] [+\-]? {digit}+

// Quotes, backslashes and control characters must be escaped.
plain  = [^"\\\x00-\x1F]
escape = \\ (["\\/bfnrt] | "u" {hex}{4})

%%

lbrace   : "{"
rbrace   : "}"
lbracket : "["
rbracket : "]"
colon    : ":"
comma    : ","
true     : "true"
false    : "false"
null     : "null"
number   : "-"? {integer} {fraction}? {exponent}?
string   : \" ({plain} | {escape})* \"
space    : [ \t\r\n]+ -> skip
