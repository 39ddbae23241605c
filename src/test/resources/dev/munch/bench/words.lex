// Cuts prose in any script into words, numbers and single marks.
%%
word   : \p{L} [\p{L}\p{M}]*
number : \p{Nd}+
space  : [ \t\r\n]+ -> skip
mark   : [^]
