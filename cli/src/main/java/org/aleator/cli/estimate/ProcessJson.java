package org.aleator.cli.estimate;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.cli.terminal.Spelling;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.ProcessType;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.catalogue.TypedParameter;

/** Describes a process so that the catalogue can rebuild it. */
final class ProcessJson {
  private ProcessJson() {}

  /** Returns the "process" object of a report. {@code name} is that of its catalogue entry. */
  static Map<String, Object> of(String name, StochasticProcess process, double dt) {
    ProcessType type = Processes.named(name);
    List<Object> values = new ArrayList<>();
    addComponents(process, values);
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (TypedParameter parameter : type.typedParameters()) {
      parameters.put(parameter.name(), values.get(parameters.size()));
    }
    if (!type.with(parameters).equals(process)) {
      throw new IllegalStateException(name + " does not rebuild " + process);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", type.name());
    json.put("parameters", parameters);
    json.put("dt", dt);
    return json;
  }

  /** An entry's parameters are the components of its record and of those within, in order. */
  private static void addComponents(Object value, List<Object> values) {
    if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        try {
          addComponents(component.getAccessor().invoke(value), values);
        } catch (ReflectiveOperationException e) {
          throw new LinkageError("a process's record must be public", e);
        }
      }
    } else if (value instanceof Enum<?> choice) {
      values.add(Spelling.of(choice));
    } else {
      values.add(value);
    }
  }
}
