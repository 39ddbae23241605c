%%
%public
%class ForSequence
%function advance
%type String
%unicode
%%
[:letter:]+ { return getTokenStart() + "/" + getTokenEnd() + "/" + zzBuffer.charAt(zzStartRead); }
[^]         { }
