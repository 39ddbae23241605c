// Settings read straight from UTF-8 bytes.
%package com.example.forms
%class   ByteScanner
%input   utf8

%%

section : ^ "[" [^\]\n]* "]"
key     : \p{L}+ / " "* "="
word    : \p{L}+
equals  : "="
string  : \" [^"\n]* \"
comment : "#" .* -> skip
space   : \s+    -> skip
