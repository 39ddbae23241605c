package com.example.forms;

/** The forms that are easy to colour wrongly. */
%%
%class Forms<T>
%int
%state ONE, TWO /* a comment */
%xstate THREE
%no-warn all
%{
  private int depth = 7 % 2;
%}
%init{
  depth = 0;
%init}
%eofval{
  return -1;
%eofval}
/* Comments /* nest */ Digit = x */
Digit = [0-9]
Word
  = [:letter:] ( [{Digit}"]"] |
                 \" )*
Pair  = { Digit }{2} "{Word}"
      | \R
%%
<YYINITIAL> {Digit}+ { yybegin(ONE); }
"<" | "}"  |
{Word}     | // the next rule's action
{Pair} / x
{
  if (depth > 0) { return '}'; } // }
}
<ONE,
 TWO> /* a comment */
{
  ^ a{2,3} $ { yybegin(THREE); }
  <THREE> { [^] {} }
  ( b |
    c ) {depth++;}
}
<TWO> <<EOF>> { return 0; }
