package io.gridmend.console.picture;

/** A picture with the size, in pixels, at which it is to be exported. */
public record Sheet(Picture picture, int width, int height) {}
