%%
%public
%class ForReader
%type String
%unicode
%char
%line
%column
%xstate TAG
%{
  public String fields() {
    long offset = yychar;
    char[] buffer = zzBuffer;
    java.io.Reader reader = zzReader;
    int[] numbers = {
      yyline, yycolumn, zzStartRead, zzMarkedPos, zzCurrentPos, zzEndRead, zzLexicalState, ZZ_BUFFERSIZE
    };
    boolean[] flags = {zzAtBOL, zzAtEOF, zzEOFDone};
    return offset + "/" + numbers[0] + "/" + numbers[1] + "/" + numbers[6] + "/" + buffer[zzStartRead];
  }
%}
%%
"<"         { yybegin(TAG); }
"nested"    { yypushStream(new java.io.StringReader("inner")); }
"split"     { yypushback(3); return "HEAD" + yylength() + yycharat(1); }
[:letter:]+ { return fields(); }
[^]         { }
<TAG> [^>]+ { return "TAG" + yystate(); }
<TAG> ">"   { yybegin(YYINITIAL); }
<<EOF>>     { if (!yymoreStreams()) return null; yypopStream(); }
