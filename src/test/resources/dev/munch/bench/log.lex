// The parts of a log's lines.
d = [0-9]
%%
time    : {d}{4} "-" {d}{2} "-" {d}{2} "T" {d}{2} ":" {d}{2} ":" {d}{2} ("." {d}+)? ("Z" | [+\-] {d}{4})
level   : "trace" | "debug" | "info" | "warning" | "error"
address : "0x" [0-9a-fA-F]+
number  : {d}+ ("." {d}+)?
name    : [a-zA-Z_$] [a-zA-Z0-9_$]* ([./] [a-zA-Z_$] [a-zA-Z0-9_$]*)*
string  : \" [^"\r\n]* \"
open    : "["
close   : "]"
newline : \r? \n
space   : [ \t]+ -> skip
mark    : [^]
