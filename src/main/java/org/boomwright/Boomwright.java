package org.boomwright;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The entry point of the jar. */
@SpringBootApplication
public class Boomwright {
    public static void main(String[] args) {
        SpringApplication.run(Boomwright.class, args);
    }
}
