// Tokens of SQL: the standard's forms, with the keywords that common statements need.
//
// Dialects reserve different words. Any word without a rule here is a NAME, so add or remove
// keywords to suit yours.
%package com.example.sql
%class   SqlScanner
%caseless

digits = [0-9]+
hex    = [0-9a-f]
word   = [\p{XID_Start}_] \p{XID_Continue}*

exact    = {digits} ("." {digits}?)? | "." {digits}
exponent = "e" [+\-]? {digits}

// Each lacks its closing quote. Inside, a quote is written twice, and a backslash is plain text.
openString = ("n" | "u&")? \' ([^'] | \'\')*
openName   = "u&"? \" ([^"] | \"\")*

%%

// Keywords come before names, so that they win a tie.
all        : "all"
alter      : "alter"
and        : "and"
any        : "any"
as         : "as"
asc        : "asc"
between    : "between"
by         : "by"
case       : "case"
cast       : "cast"
check      : "check"
column     : "column"
commit     : "commit"
constraint : "constraint"
create     : "create"
cross      : "cross"
default    : "default"
delete     : "delete"
desc       : "desc"
distinct   : "distinct"
drop       : "drop"
else       : "else"
end        : "end"
escape     : "escape"
except     : "except"
exists     : "exists"
false      : "false"
fetch      : "fetch"
foreign    : "foreign"
from       : "from"
full       : "full"
grant      : "grant"
group      : "group"
having     : "having"
in         : "in"
inner      : "inner"
insert     : "insert"
intersect  : "intersect"
into       : "into"
is         : "is"
join       : "join"
lateral    : "lateral"
left       : "left"
like       : "like"
limit      : "limit"
natural    : "natural"
not        : "not"
null       : "null"
offset     : "offset"
on         : "on"
or         : "or"
order      : "order"
outer      : "outer"
over       : "over"
partition  : "partition"
primary    : "primary"
recursive  : "recursive"
references : "references"
revoke     : "revoke"
right      : "right"
rollback   : "rollback"
select     : "select"
set        : "set"
some       : "some"
table      : "table"
then       : "then"
true       : "true"
union      : "union"
unique     : "unique"
update     : "update"
using      : "using"
values     : "values"
when       : "when"
where      : "where"
window     : "window"
with       : "with"

name       : {word}
quotedName : {openName} \"
parameter  : "?" | ":" {word} | "$" {digits}

integer : {digits}
decimal : {exact}
float   : {exact} {exponent}
string  : {openString} \'
binary  : "x'" " "* ({hex} " "* {hex} " "*)* \'

// These win only where the rules above fall short: an open quote, x'1', or 12abc.
error : {openString} | {openName}
error : "x'" [^']* \'?
error : {exact} {exponent}? {word}

lparen     : "("
rparen     : ")"
lbracket   : "["
rbracket   : "]"
comma      : ","
semicolon  : ";"
dot        : "."
colon      : ":"
colonColon : "::"
eq         : "="
ne         : "<>" | "!="
lt         : "<"
le         : "<="
gt         : ">"
ge         : ">="
plus       : "+"
minus      : "-"
star       : "*"
slash      : "/"
percent    : "%"
concat     : "||"

space   : \p{White_Space}+ -> skip
comment : "--" .*          -> skip

// Comments nest, which no pattern can follow, so the mode stack counts them. Their text is held
// until the outermost one closes: one that never does is an error at the place where it opened.
open : "/*" -> more, push(comment)

<comment, inner> {
  open  : "/*"          -> more, push(inner)
  body  : [^*/]+ | [*/] -> more
  error : <<EOF>>
}
<inner>   close   : "*/" -> more, pop
<comment> comment : "*/" -> skip, pop
