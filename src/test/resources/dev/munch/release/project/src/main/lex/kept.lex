%package p
%include "digits.inc"
%%
number : {digit}+
