import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads "OPERATION SETS" and a line of keys for each set. Answers "NANOSECONDS HITS TOTAL_SIZE". */
class TreeSetTimer {
  public static void main(String[] args) throws IOException {
    Function<String, Object> parse =
        switch (args[0]) {
          case "integers" -> Integer::valueOf;
          case "doubles" -> Double::valueOf;
          default -> text -> text;
        };
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    List<TreeSet<Object>> sets = List.of();
    for (String line; (line = input.readLine()) != null; ) {
      String operation = line.split(" ")[0];
      int count = Integer.parseInt(line.split(" ")[1]);
      List<Object[]> batches = new ArrayList<>();
      while (batches.size() < count) batches.add(Arrays.stream(input.readLine().split(" ")).map(parse).toArray());
      if (operation.equals("add")) sets = Stream.generate(() -> new TreeSet<Object>()).limit(count).toList();

      long hits = 0;
      long start = System.nanoTime();
      for (int i = 0; i < count; i++) hits += run(operation, sets.get(i), batches.get(i));
      long elapsed = System.nanoTime() - start;
      System.out.println(elapsed + " " + hits + " " + sets.stream().mapToLong(TreeSet::size).sum());
    }
  }

  static int run(String operation, TreeSet<Object> set, Object[] keys) {
    int hits = 0;
    switch (operation) {
      case "add" -> {
        for (Object key : keys) set.add(key);
      }
      case "delete" -> {
        for (Object key : keys) if (set.remove(key)) hits++;
      }
      default -> {
        for (Object key : keys) if (set.contains(key)) hits++;
      }
    }
    return hits;
  }
}
