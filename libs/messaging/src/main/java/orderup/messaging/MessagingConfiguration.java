package orderup.messaging;

import orderup.web.WebConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The beans that read from Kafka, together with those of the libraries below. Every service imports it. */
@Configuration(proxyBeanMethods = false)
@ComponentScan
@Import(WebConfiguration.class)
public class MessagingConfiguration {}
