package com.example.forms;

%%

%public
%class SequenceLexer
%function advance
%int

%{
  char first() {
    return zzBuffer.charAt(zzStartRead);
  }
%}

%%

[:letter:]+   { return 1; }
"/*" ~"*/"    { return 2; }
\s+           { return 3; }
[^]           { return 0; }
