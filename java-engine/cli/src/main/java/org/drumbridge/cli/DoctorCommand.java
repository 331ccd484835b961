package org.drumbridge.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.drumbridge.cli.doctor.Doctor;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Check the installation, and print what a bug report needs.",
    footer = "%nIt changes nothing. The exit status is 1 if it finds a problem.")
final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Path program = Path.of(System.getProperty("drumbridge.home", "")).toAbsolutePath();
    boolean healthy = Doctor.examine(program, DrumBridge.version(), spec.commandLine().getOut());
    return healthy ? ExitCode.OK : ExitCode.SOFTWARE;
  }
}
