package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Chip;
import dev.pinstep.sim.internal.backend.Sources;
import java.nio.file.Path;
import java.util.Optional;

/**
 * All that a user says about a clone that has no bench file yet.
 *
 * @param top its top module
 * @param font what its character ROM holds, if that is known
 */
public record Clone(Chip chip, String top, Sources sources, Optional<Path> font) {}
