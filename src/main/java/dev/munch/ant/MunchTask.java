package dev.munch.ant;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.driver.Batch;
import dev.munch.driver.Parameters;
import dev.munch.driver.Placement;
import dev.munch.emit.AtomicFile;
import dev.munch.pipeline.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.Task;
import org.jspecify.annotations.Nullable;

/**
 * Generates the scanner for one spec, and takes the attributes of JFlex's task.
 *
 * <p>JFlex's task compares the times of the spec and the class, and so misses a changed include,
 * attribute or generator. This one always generates, and writes only a file that differs.
 */
public final class MunchTask extends Task {
  private final Parameters parameters = new Parameters("The attribute %s");
  private @Nullable File file;
  private @Nullable File destdir;
  private @Nullable File outdir;
  private @Nullable String encoding;
  private @Nullable String dialect;
  private @Nullable String compat;
  private @Nullable String skeleton;
  private @Nullable Integer workLimit;
  private boolean dot;
  private boolean dump;

  @Override
  public void execute() {
    if (file == null) {
      throw new BuildException("Name the spec, as in <" + getTaskName() + " file=\"a.flex\"/>");
    }
    if (!file.isFile()) {
      throw new BuildException("The spec " + file + " is no file");
    }
    try {
      Batch batch = Batch.generate(List.of(file.toPath()), settings(), placement());
      parameters.notices().forEach(this::log);
      for (Diagnostic warning : batch.warnings()) {
        log(warning.toString().stripTrailing(), Project.MSG_WARN);
      }
      if (!batch.errors().isEmpty()) {
        throw new BuildException(Batch.failure(batch.errors()));
      }
      for (Map.Entry<Path, String> output : batch.outputs().entrySet()) {
        if (AtomicFile.update(output.getKey(), output.getValue())) {
          log("Wrote " + output.getKey());
        } else {
          log(output.getKey() + " is up to date", Project.MSG_VERBOSE);
        }
      }
    } catch (Parameters.Invalid wrong) {
      throw new BuildException(wrong.getMessage());
    } catch (IOException e) {
      throw new BuildException(Batch.failure(e), e);
    }
  }

  private Settings settings() throws Parameters.Invalid {
    return parameters
        .encoding("encoding", encoding)
        .dialect(dialect)
        .compat(compat)
        .workLimit(workLimit)
        .skeleton(skeleton)
        .dumps(dot || dump)
        .settings();
  }

  private Placement placement() {
    if (outdir != null) {
      return Placement.flat(outdir.toPath());
    }
    return destdir != null ? Placement.inPackages(destdir.toPath()) : Placement.besideSpec();
  }

  public void setFile(File value) {
    file = value;
  }

  /** Sets the folder under which the package's folders are made. */
  public void setDestdir(File value) {
    destdir = value;
  }

  /** Sets the very folder of the class. It wins over {@code destdir}. */
  public void setOutdir(File value) {
    outdir = value;
  }

  public void setEncoding(String value) {
    encoding = value;
  }

  public void setDialect(String value) {
    dialect = value;
  }

  public void setCompat(String value) {
    compat = value;
  }

  public void setIntellij(boolean value) {
    parameters.intellij(value);
  }

  public void setWorkLimit(int value) {
    workLimit = value;
  }

  public void setSkeleton(String value) {
    skeleton = value;
  }

  public void setSkel(String value) {
    skeleton = value;
  }

  public void setFailOnWarning(boolean value) {
    parameters.failOnWarning(value);
  }

  public void setJlex(boolean value) {
    parameters.jlex(value);
  }

  public void setLegacyDot(boolean value) {
    parameters.legacyDot(value);
  }

  public void setInputStreamCtor(boolean value) {
    parameters.inputStreamCtor(value);
  }

  public void setUnusedWarning(boolean value) {
    parameters.unusedWarning(value);
  }

  public void setDot(boolean value) {
    dot = value;
  }

  public void setGenerateDot(boolean value) {
    dot = value;
  }

  public void setDump(boolean value) {
    dump = value;
  }

  // The other attributes of JFlex's task, from 1.4 on and in JetBrains' fork, have no meaning here.

  public void setVerbose(boolean ignored) {}

  public void setTime(boolean ignored) {}

  public void setTimeStatistics(boolean ignored) {}

  public void setNomin(boolean ignored) {}

  public void setSkipMinimization(boolean ignored) {}

  public void setNobak(boolean ignored) {}

  public void setPack(boolean ignored) {}

  public void setSwitch(boolean ignored) {}

  public void setTable(boolean ignored) {}

  public void setCharAt(boolean ignored) {}
}
