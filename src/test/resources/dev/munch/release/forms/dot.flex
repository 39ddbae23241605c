%%
%type String
%%
. { return "DOT"; }
[^] { return "OTHER"; }
