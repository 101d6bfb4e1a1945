package orderup.web.requests;

/** Allows a body larger than the usual limit on the API routes that match a path pattern. Declare it as a bean. */
public record UploadLimit(String pathPattern, int maxMegabytes) {}
