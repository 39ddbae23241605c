// Indented text with nested comments, for an editor.
%package com.example.forms
%class   EditorScanner
%restart
%kind    indent, dedent
%{
  private int level;

  private void onReset() { level = 0; }
  private Object saveState() { return level; }
  private void restoreState(Object saved) { level = (Integer) saved; }
%}

%%

newline : \n \t* -> {
  int tabs = matchLength() - 1;
  for (; level < tabs; level++) queue(Kind.INDENT);
  for (; level > tabs; level--) queue(Kind.DEDENT);
}
heading : ^ "#" .*
number  : \d+ ".." -> { giveBack(2); }
call    : \w+ (?= "(")
word    : \w+
space   : " "+ -> skip
open    : "{" -> more, push(comment)

<comment> {
  body     : [^}]+ -> more
  comment  : "}" -> pop
  unclosed : <<EOF>>
}
