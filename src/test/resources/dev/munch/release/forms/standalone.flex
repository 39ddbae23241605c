%%
%class Standalone
%standalone
%%
a { }
