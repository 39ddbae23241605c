%%
keyword : "if"
word : [a-z]+
space : " " -> skip
