word  : [a-zé]+ -> {
  if (text().equals("drop")) skip();
  if (text().equals("hold")) more();
  if (text().equals("other")) setKind(Kind.EXTRA);
  if (text().equals("twice")) queue(kind());
  if (text().equals("split")) keep(2);
  if (text().equals("back")) giveBack(matchLength() - 1);
  if (text().equals("quote")) push(Mode.QUOTED);
  seen.add(mode() + ":" + line() + ":" + column() + ":" + start() + ":" + end());
}
label : ^ [0-9]+ / ":"
digits: [0-9]+ (?! [a-z])
colon : ":"
space : \s+ -> skip
open  : "<" -> more, push(quoted)
<quoted> {
  string   : ">" -> pop
  leave    : "!" -> { if (!pop()) begin(Mode.INITIAL); }
  body     : [^] -> more
  unclosed : <<EOF>>
}
