package dev.munch.plan;

/** Something that a generated class may have or do without. */
public sealed interface Option permits Feature, Technique {}
