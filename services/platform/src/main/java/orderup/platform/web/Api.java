package orderup.platform.web;

/** Paths that the services share. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final String RESTAURANT = ROOT + "/restaurants/{restaurant}";

    private Api() {}
}
