package orderup.web.requests;

/** Declared as a bean, lets the API routes that match a path pattern take a body larger than the usual limit. */
public record UploadLimit(String pathPattern, int maxMegabytes) {}
