// Tokens of the calculator language.
%package com.example.calc
%class   CalcScanner
%cup

letter = [a-zA-Z]
digit  = [0-9]

%%

assign : ":="
plus   : "+"
minus  : "-"
times  : "*"
div    : "/"
lparen : "("
rparen : ")"
id     : {letter} ({letter} | {digit})*
number : {digit}+
       | {digit}* ("." {digit} | {digit} ".") {digit}*
eol    : \r | \n | \r\n
space  : [ \t]+ -> skip
