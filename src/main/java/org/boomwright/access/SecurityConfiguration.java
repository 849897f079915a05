package org.boomwright.access;

import com.vaadin.flow.spring.security.VaadinAwareSecurityContextHolderStrategyConfiguration;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.web.filter.OncePerRequestFilter;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {
    /** Imported here, so that a worker without a web server goes without it. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication
    @EnableWebSecurity
    @Import(VaadinAwareSecurityContextHolderStrategyConfiguration.class)
    static class VaadinContext {}

    @Bean
    AuthenticationProvider signInProvider(Accounts accounts) {
        return new SignInProvider(accounts);
    }

    @Bean
    SecurityFilterChain securityFilterChain(HttpSecurity http, SignedIn signedIn) throws Exception {
        return http.authorizeHttpRequests(requests -> requests.requestMatchers(
                                "/health", "/styles/**", "/scripts/**", "/icon.svg", "/error")
                        .permitAll())
                // Personal links carry their secret in the path, which must not reach other sites or search engines.
                .headers(headers -> headers.referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        .contentSecurityPolicy(policy -> policy.policyDirectives(ContentPolicy.DIRECTIVES))
                        .addHeaderWriter((request, response) -> {
                            if (!request.getRequestURI().startsWith(request.getContextPath() + "/calculators")) {
                                response.setHeader("X-Robots-Tag", "noindex, nofollow");
                            }
                        }))
                .addFilterBefore(new EndOutdatedSessions(signedIn), AnonymousAuthenticationFilter.class)
                // Each view guards itself by its annotations; an unknown path must reach the "not found" page.
                .with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView("/login", "/login").anyRequest(any -> any.permitAll()))
                .build();
    }

    /** Signs out a session whose password has been changed or reset. */
    private static final class EndOutdatedSessions extends OncePerRequestFilter {
        private final SignedIn signedIn;

        EndOutdatedSessions(SignedIn signedIn) {
            this.signedIn = signedIn;
        }

        @Override
        protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws ServletException, IOException {
            if (signedIn.isOutdated()) {
                request.getSession().invalidate();
                SecurityContextHolder.clearContext();
            }
            chain.doFilter(request, response);
        }
    }
}
