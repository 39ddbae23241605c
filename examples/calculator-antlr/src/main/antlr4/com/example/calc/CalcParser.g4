// One statement a line. The tokens, by name or by their fixed text, are those of calc.lex.
parser grammar CalcParser;

options { tokenVocab = CalcScanner; }

program : statement? (EOL statement?)* EOF ;

statement : (ID ':=')? expr ;

expr : '-' expr                 # negation
     | expr op=('*' | '/') expr # operation
     | expr op=('+' | '-') expr # operation
     | '(' expr ')'             # group
     | NUMBER                   # number
     | ID                       # variable
     ;
