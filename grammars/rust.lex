// Tokens of Rust, editions 2021 and 2024, cut where rustc cuts them.
//
// Keywords and operators share a few kinds. Give one a rule of its own if your parser wants that.
%package com.example.rust
%class   RustScanner

word = [\p{XID_Start}_] \p{XID_Continue}*

digits   = [0-9] [0-9_]*
exponent = [eE] [+\-]? "_"* {digits}

// It lacks its closing quote.
quoted = [bc]? \" ([^"\\] | \\ [^])*
escape = \\ ([nrt0\\'"] | "x" [0-9a-fA-F]{2} | "u{" [0-9a-fA-F_]+ "}")

%%

keyword : "as" | "async" | "await" | "break" | "const" | "continue" | "crate" | "dyn" | "else"
        | "enum" | "extern" | "false" | "fn" | "for" | "if" | "impl" | "in" | "let" | "loop"
        | "match" | "mod" | "move" | "mut" | "pub" | "ref" | "return" | "self" | "Self" | "static"
        | "struct" | "super" | "trait" | "true" | "type" | "unsafe" | "use" | "where" | "while"
name    : "r#"? {word}

// The longest match tells the character 'a' from the lifetime 'a. A word after a literal is its
// suffix, as in 1u8, and so are the letters of 0xFF.
lifetime : \' "r#"? {word}
char     : "b"? \' ([^'\\\r\n\t] | {escape}) \' {word}?
string   : {quoted} \" {word}?
error    : {quoted}
float    : {digits} ("." {digits} {exponent}? | {exponent}) {word}?
float    : {digits} "." (?! [._\p{XID_Start}]) // But not in 1..2 or 1.max(2).
integer  : {digits} {word}?

// A raw string ends with as many hashes as it starts with.
rawString : [bc]? "r" (?<hashes> "#"*) \" -> {
  if (!extendThrough("\"" + group(Group.HASHES))) {
    setKind(Kind.ERROR);
  }
}

lparen    : "("
rparen    : ")"
lbracket  : "["
rbracket  : "]"
lbrace    : "{"
rbrace    : "}"
semicolon : ";"
comma     : ","
operator  : ([+\-*/%^&|!=<>] | "<<" | ">>") "="? | "&&" | "||" | "->" | "=>" | "<-"
          | "." | ".." | "..." | "..=" | ":" | "::" | [@#$?~]

space      : \p{Pattern_White_Space}+ -> skip
docComment : "///" ([^/\r\n] .*)? | "//!" .*
comment    : "//" .* -> skip
comment    : "#!" -> when { previous() == null && !lookingAt("[") }, skip { extendThrough("\n"); }

// Comments nest, so the mode stack counts them. Their text is held until the outermost one closes.
open : "/*!"           -> more, push(doc)
open : "/**" (?! [*/]) -> more, push(doc)
open : "/*"            -> more, push(comment)

<comment, doc, inner> {
  open  : "/*"          -> more, push(inner)
  body  : [^*/]+ | [*/] -> more
  error : <<EOF>>
}
<inner>   close      : "*/" -> more, pop
<comment> comment    : "*/" -> skip, pop
<doc>     docComment : "*/" -> pop
