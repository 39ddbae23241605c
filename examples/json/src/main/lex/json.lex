// Tokens of JSON with comments. Strings, numbers and booleans carry their values.
%package com.example.json
%class   JsonScanner
%cursor
%value   Object

digit    = [0-9]
hex      = [0-9a-fA-F]
integer  = "0" | [1-9] {digit}*
fraction = "." {digit}+
exponent = [eE] [+\-]? {digit}+
plain    = [^"\\\x00-\x1F]
escape   = \\ (["\\/bfnrt] | "u" {hex}{4})

%%

lbrace   : "{"
rbrace   : "}"
lbracket : "["
rbracket : "]"
colon    : ":"
comma    : ","
true     : "true"  -> { setValue(true); }
false    : "false" -> { setValue(false); }
null     : "null"
number   : "-"? {integer} {fraction}? {exponent}? -> { setValue(Literals.number(text())); }
string   : \" ({plain} | {escape})* \"            -> { setValue(Literals.string(slice())); }
comment  : "//" .* | "/*" ~"*/" -> hidden
space    : [ \t\r\n]+ -> skip
