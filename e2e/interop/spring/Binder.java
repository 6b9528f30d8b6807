import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.web.bind.WebDataBinder;

/** Answers a post with what Spring's data binder made of it. */
public class Binder {
  public static class Row {
    private Long id;
    private String title = "";
    private Boolean packed;
    private final List<Row> items = new ArrayList<>();
    private final List<Row> notes = new ArrayList<>();
    private final List<String> tags = new ArrayList<>();

    public void setId(Long id) { this.id = id; }
    public void setTitle(String title) { this.title = title; }
    public void setPacked(Boolean packed) { this.packed = packed; }
    public List<Row> getItems() { return items; }
    public List<Row> getNotes() { return notes; }
    public List<String> getTags() { return tags; }

    public String toString() {
      var children = new ArrayList<Object>(items);
      children.addAll(notes);
      children.addAll(tags);
      return title + (id == null ? "" : "#" + id) + (packed == null ? "" : " " + packed) + (children.isEmpty() ? "" : children);
    }
  }

  public static void main(String[] arguments) throws Exception {
    var server = HttpServer.create(new InetSocketAddress("127.0.0.1", Integer.parseInt(arguments[0])), 0);
    server.createContext("/", exchange -> {
      var values = new MutablePropertyValues();
      for (var pair : new String(exchange.getRequestBody().readAllBytes()).split("&")) {
        var parts = pair.split("=", 2);
        if (parts.length == 2) values.add(URLDecoder.decode(parts[0], "UTF-8"), URLDecoder.decode(parts[1], "UTF-8"));
      }
      var form = new Row();
      new WebDataBinder(form).bind(values);
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(form.toString().getBytes());
      exchange.close();
    });
    server.start();
  }
}
