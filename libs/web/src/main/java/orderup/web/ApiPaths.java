package orderup.web;

/** Paths that the services share. */
public final class ApiPaths {
    public static final String ROOT = "/api/v1";
    public static final String RESTAURANT = ROOT + "/restaurants/{restaurant}";

    private ApiPaths() {}
}
