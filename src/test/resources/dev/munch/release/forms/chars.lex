%class Chars
%restart
%include "members.inc"
%%
%include "rules.inc"
