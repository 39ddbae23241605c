// Markup in three modes: text, the inside of a tag, and a quoted value.
name = [a-zA-Z_:] [a-zA-Z0-9_:.\-]*
%%
text        : [^<&]+ | [<&]
entity      : "&" ([a-zA-Z] [a-zA-Z0-9]* | "#" [0-9]+ | "#" [xX] [0-9a-fA-F]+) ";"
comment     : "<!--" ~"-->"
declaration : "<" [!?] [a-zA-Z] [^>]* ">"
startTag    : "<" {name}  -> begin(tag)
endTag      : "</" {name} -> begin(tag)

<tag> {
  attribute : {name}
  equals    : "="
  value     : \' [^']* \' | [0-9]+
  quote     : \"          -> begin(quoted)
  close     : ">" | "/>"  -> begin(initial)
  space     : [ \t\r\n]+  -> skip
}

<quoted> {
  value : [^"]+
  quote : \" -> begin(tag)
}
