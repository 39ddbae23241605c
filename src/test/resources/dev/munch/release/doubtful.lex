unused = x
%%
word : [a-z]+
