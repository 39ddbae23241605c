%class Bytes
%input utf8
%restart
%include "members.inc"
%%
%include "rules.inc"
