// Comma-separated values, as RFC 4180 has them, with numbers told apart from other fields.
%%
comma   : ","
newline : \r\n | \r | \n
number  : "-"? [0-9]+ ("." [0-9]+)?
field   : [^,"\r\n]+
quoted  : \" ([^"] | \"\")* \"
