package orderup.staff.roster;

import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import orderup.contracts.format.Format;
import orderup.spreadsheets.SpooledFile;
import orderup.staff.Objection;
import orderup.staff.Scope;
import orderup.web.ApiPaths;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@RestController
@Needs(Permission.MANAGE)
public class RosterRoutes {
    public static final String PATH = ApiPaths.ROOT + "/staff/roster";

    private static final String PAGE = "/r/{restaurant}/staff/roster";

    private final Rosters rosters;
    private final RosterFiles files;
    private final Scope scope;

    RosterRoutes(Rosters rosters, RosterFiles files, Scope scope) {
        this.rosters = rosters;
        this.files = files;
        this.scope = scope;
    }

    @Operation(summary = "Export a restaurant's people in a format")
    @GetMapping(PATH)
    ResponseEntity<byte[]> export(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestParam(defaultValue = "csv") String format)
            throws IOException {
        String id = scope.one(caller, restaurant);
        Format chosen = files.named(format);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(chosen.contentType()))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename("roster." + chosen.name())
                                .build()
                                .toString())
                .body(rosters.export(id, chosen));
    }

    @Operation(summary = "Import the roster that is the body. Without a format, its name or its content decides")
    @PostMapping(PATH)
    Rosters.Imported take(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestParam(required = false) @Nullable String format,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(required = false) @Nullable String encoding,
            InputStream body)
            throws IOException {
        String id = scope.one(caller, restaurant);
        try (var file = SpooledFile.of(body)) {
            return rosters.take(caller, id, files.read(file.path(), format, name, encoding));
        }
    }

    @GetMapping(PAGE)
    ModelAndView page(@PathVariable String restaurant) {
        scope.find(restaurant);
        return new ModelAndView("staff/roster", "formats", files.names());
    }

    @PostMapping(PAGE)
    ModelAndView upload(
            @AuthenticationPrincipal Caller caller, @PathVariable String restaurant, @RequestParam MultipartFile file)
            throws IOException {
        try (InputStream body = file.getInputStream()) {
            Rosters.Imported imported =
                    take(caller, restaurant, null, Objects.toString(file.getOriginalFilename(), ""), null, body);
            return new ModelAndView("staff/invited")
                    .addObject("imported", imported)
                    .addObject("invitations", imported.added());
        } catch (Objection | HttpRefusal e) {
            return page(restaurant).addObject("refused", e.getMessage());
        }
    }
}
