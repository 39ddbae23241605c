/* The forms that are easy to colour wrongly.
   name = "not a definition" */
%package com.example.forms // a comment
%import java.util.List;
%kind extra
%allow shadowed-rule, inescapable-mode
%{ private int depth = 7 % 2; %}
%{
  private final String text = """
      %} and } stay inside
      """;
%}

ziffer = [0-9]
größe  = {ziffer}{2,} [{ziffer}"'[a-f]--\]] // {ziffer}
long   = ( "(" | \( | [(]
           // ) {ziffer}
           "\"{ziffer}"
         )
       | "->" | \p{Script=Greek} \u{1F600} 😀

%%

plain  : a=b:c {größe} -> skip
look   : ^ {long} / "//" /* / */ -> push(one)
next   : x (?! {ziffer})
  -> more,
     begin(two)
<one, /* c */
 two> {
  brace : "}" -> pop { if (depth > 0) { depth = '}'; } /* } */ }
  <three> { end : <<EOF>> }
  deep  : "{" -> push(three) {
    // }
    List<String> all = List.of("}");
    Runnable r = () -> { begin(Mode.ONE); };
  }
}
<*> any : [^] -> { skip(); }
<two>
{ last : (?i: l)+ }
