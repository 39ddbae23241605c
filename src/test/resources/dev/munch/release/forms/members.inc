%import java.util.ArrayList
%import java.util.List
%kind extra
%{
  public final List<String> seen = new ArrayList<>();
  private void onReset() { if (seen != null) seen.clear(); }
  private Object saveState() { return seen.size(); }
  private void restoreState(Object state) { seen.add("" + state); }
%}
